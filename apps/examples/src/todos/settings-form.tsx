import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { actions, type State } from './store';

export function SettingsForm(): ReactNode {
  const { owner, list } = useSelector((state: State) => state.settings);
  const dispatch = useDispatch();
  return (
    <fieldset>
      <legend>Settings</legend>
      <label>
        Name{' '}
        <input
          value={owner.name}
          onChange={(event) => dispatch(actions.set('settings.owner.name', event.target.value))}
        />
      </label>
      <label>
        <input
          type="checkbox"
          checked={list.hideDone}
          onChange={() => dispatch(actions.toggle('settings.list.hideDone'))}
        />{' '}
        Hide done
      </label>
      <button type="button" onClick={() => dispatch(actions.reset('settings'))}>
        Reset
      </button>
    </fieldset>
  );
}
