import { fieldAt, get, type PathTo } from '@pathlens/core';
import type { ReactNode } from 'react';

interface Props<S, P extends string> {
  label: string;
  values: S;
  /** A path to one string in `values`. Any other does not compile. */
  name: PathTo<S, P, string>;
  onChange: (name: NoInfer<P>, text: string) => void;
}

export function TextField<S, P extends string>(props: Props<S, P>): ReactNode {
  const { label, values, name, onChange } = props;
  return (
    <label>
      {label}
      <input
        name={name}
        value={get(values, fieldAt(name)) ?? ''}
        onChange={(event) => onChange(name as P, event.target.value)}
      />
    </label>
  );
}
