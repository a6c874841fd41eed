import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { App } from './app';
import { createStore } from './store';

createRoot(document.getElementById('root') as HTMLElement).render(
  <Provider store={createStore()}>
    <App />
  </Provider>,
);
