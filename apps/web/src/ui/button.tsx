import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link, type LinkProps } from 'react-router';
import styles from './button.module.css';

interface Look {
  variant?: 'default' | 'primary' | 'danger' | 'quiet';
  size?: 'small';
  icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  label?: string;
  children?: ReactNode;
  className?: string;
}

function dressed<Props extends Look>({
  variant,
  size,
  icon: Icon,
  label,
  children,
  className = '',
  ...rest
}: Props): Omit<Props, keyof Look> & Pick<Look, 'className' | 'children'> {
  return {
    className: `${styles.button ?? ''} ${className}`,
    'data-variant': variant,
    'data-size': size,
    'data-icon-only': children === undefined || undefined,
    'aria-label': label,
    title: label,
    ...rest,
    children: (
      <>
        {Icon && <Icon />}
        {children}
      </>
    ),
  };
}

/** While `busy` it ignores clicks, but keeps the focus, which a disabled button would lose. */
export function Button({ busy = false, ...props }: Look & ComponentProps<'button'> & { busy?: boolean }): ReactNode {
  if (!busy) return <button type="button" {...dressed(props)} />;
  const look = dressed({ ...props, icon: LoaderCircle });
  return <button type="button" {...look} aria-disabled data-busy onClick={(event) => event.preventDefault()} />;
}

/** To a page of the app. */
export function ButtonLink(props: Look & LinkProps): ReactNode {
  return <Link {...dressed(props)} />;
}

/** To a file, or to any address outside the app. */
export function ButtonAnchor(props: Look & ComponentProps<'a'>): ReactNode {
  return <a {...dressed(props)} />;
}
