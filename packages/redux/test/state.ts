export interface Todo {
  id: string;
  title: string;
  done: boolean;
  tags?: string[] | null;
  likes?: number;
}

export interface State {
  todos: Todo[];
  user: { name: string; nick?: string; address: { city: string; zip: string } | null };
  counts: Record<string, number>;
  settings: { dark: boolean; size: number; mode: 'a' | 'b'; level: 1 | 2 };
}

export const initialState: State = {
  todos: [
    { id: 'a', title: 'Write', done: false },
    { id: 'b', title: 'Test', done: true, tags: ['x'] },
  ],
  user: { name: 'Ada', address: null },
  counts: { home: 1 },
  settings: { dark: false, size: 12, mode: 'a', level: 1 },
};
