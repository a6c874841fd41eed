import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { SettingsForm } from './settings-form';
import type { State } from './store';
import { TodoList } from './todo-list';

export function App(): ReactNode {
  const name = useSelector((state: State) => state.settings.owner.name);
  return (
    <main>
      <h1>Todos for {name}</h1>
      <TodoList />
      <SettingsForm />
    </main>
  );
}
