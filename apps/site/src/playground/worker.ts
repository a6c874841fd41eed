import { answerRequests } from '../workers/answer';
import { createEngine } from './engine';

answerRequests(createEngine());
