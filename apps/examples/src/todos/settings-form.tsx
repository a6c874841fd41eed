import type { Paths } from '@pathlens/core';
import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { actions, type Settings } from './board';
import { leaveField, useAppSelector } from './store';
import { TextField } from './text-field';

export function SettingsForm(): ReactNode {
  const settings = useAppSelector((state) => state.board.settings);
  const dispatch = useDispatch();
  const write = (name: Paths<Settings, string>, text: string): void => {
    dispatch(actions.set(`settings.${name}`, text));
  };
  return (
    <section className="panel" aria-label="Settings" onBlur={() => dispatch(leaveField())}>
      <h2>
        Settings
        <button type="button" onClick={() => dispatch(actions.reset('settings'))}>
          Reset
        </button>
      </h2>
      <TextField label="Title" values={settings} name="board.title" onChange={write} />
      <TextField label="Owner" values={settings} name="owner.name" onChange={write} />
    </section>
  );
}
