import { CircleAlert } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';
import styles from './field.module.css';

interface Labelling {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'className' | 'aria-invalid' | 'aria-describedby'>;

function Labelled(props: Labelling & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const { label, hideLabel, hint, error, control } = props;
  const id = useId();
  const described = Boolean(hint ?? error);
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      {control({
        id,
        className: styles.control,
        'aria-invalid': error ? true : undefined,
        'aria-describedby': described ? `${id}-note` : undefined,
      })}
      {described && (
        <div id={`${id}-note`} className="small">
          {error && (
            <p className={styles.error} role="alert">
              <CircleAlert /> {error}
            </p>
          )}
          {hint && <p className="muted">{hint}</p>}
        </div>
      )}
    </div>
  );
}

export function Field({ label, hideLabel, hint, error, ...rest }: Labelling & ComponentProps<'input'>): ReactNode {
  return <Labelled {...{ label, hideLabel, hint, error }} control={(props) => <input {...props} {...rest} />} />;
}

export function Select({ label, hideLabel, hint, error, ...rest }: Labelling & ComponentProps<'select'>): ReactNode {
  return <Labelled {...{ label, hideLabel, hint, error }} control={(props) => <select {...props} {...rest} />} />;
}

export function Textarea(all: Labelling & ComponentProps<'textarea'>): ReactNode {
  const { label, hideLabel, hint, error, ...rest } = all;
  return (
    <Labelled {...{ label, hideLabel, hint, error }} control={(props) => <textarea rows={3} {...props} {...rest} />} />
  );
}

export function Checkbox({ label, ...rest }: { label: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...rest} />
      <span>{label}</span>
    </label>
  );
}

/** Hands over its named text fields once the browser has found them valid. */
export function Form({
  onSubmit,
  ...rest
}: Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit: (fields: Record<string, string>) => void }): ReactNode {
  return (
    <form
      className="stack"
      {...rest}
      onSubmit={(event) => {
        event.preventDefault();
        const entries = [...new FormData(event.currentTarget)];
        onSubmit(
          Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string')),
        );
      }}
    />
  );
}
