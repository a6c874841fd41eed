import declarations from 'generated:declarations';
import { answerRequests } from '../workers/answer';
import { createCompiler } from './service';

answerRequests(createCompiler(declarations));
