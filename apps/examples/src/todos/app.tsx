import { selectAt } from '@pathlens/redux';
import type { ReactNode } from 'react';
import { ActionLog } from './action-log';
import { Column } from './column';
import { SettingsForm } from './settings-form';
import { useAppSelector } from './store';
import { UndoButton } from './undo-button';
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
        <UndoButton />
      </header>
      <p id="how">
        A board for {owner.name}. Click a card to edit it. Drag it by its handle, or focus the
        handle and press the arrow keys. Ctrl+Z undoes.
      </p>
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
