import { selectAt } from '@pathlens/redux';
import type { ReactNode } from 'react';
import { ActionLog } from './action-log';
import { Column } from './column';
import { SettingsForm } from './settings-form';
import { useAppSelector } from './store';
import { useUndoKey } from './use-undo-key';

// It returns the same array until the ids change.
const selectColumnIds = selectAt('board.columns[*].id');

export function App(): ReactNode {
  const { board, owner } = useAppSelector((state) => state.board.settings);
  const ids = useAppSelector(selectColumnIds);
  useUndoKey();
  return (
    <main>
      <header>
        <h1>{board.title}</h1>
        <p id="how">
          A board for {owner.name}. Drag a card by its handle, or focus the handle and press the
          arrow keys. Ctrl+Z undoes.
        </p>
      </header>
      <div className="columns">
        {ids.map((id) => (
          <Column key={id} id={id} />
        ))}
      </div>
      <div className="panels">
        <ActionLog />
        <SettingsForm />
      </div>
    </main>
  );
}
