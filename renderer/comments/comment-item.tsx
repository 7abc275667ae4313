import { Check, Pencil, RotateCcw, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { CommentView } from '../../core/api/contract';
import { AskButtons } from '../model/ask-buttons';
import { LineLink } from '../page/line-link';
import { Button, QuietButton } from '../ui/button';
import { Badge } from '../ui/indicators';
import { deleteComment, editComment, resolveComment } from './store';

function CommentEditor({ comment, onDone }: { comment: CommentView; onDone: () => void }): ReactElement {
  const [text, setText] = useState(comment.text);
  const save = async (): Promise<void> => {
    if (await editComment(comment.id, text)) onDone();
  };
  return (
    <div className="stack tight">
      <textarea
        className="input"
        aria-label="Edited comment"
        autoFocus
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="row">
        <Button label="Save" size="small" variant="primary" disabled={!text.trim()} onClick={() => void save()} />
        <Button label="Cancel" size="small" onClick={onDone} />
      </div>
    </div>
  );
}

export function CommentItem({ comment }: { comment: CommentView }): ReactElement {
  const { id, line, quote, text, resolved, outdated, inPage } = comment;
  const [editing, setEditing] = useState(false);
  return (
    <li className="comment">
      <div className="row">
        {line !== undefined && <LineLink line={line} tone="accent" />}
        {line === undefined && !outdated && <Badge label="Page" />}
        {line === undefined && outdated && (
          <Badge label="Outdated" tone="warn" title="The line that this was about is gone" />
        )}
        {resolved && <Badge label="Resolved" tone="good" />}
        <code className="muted truncate grow">{quote}</code>
        {!resolved && <AskButtons label="Address this comment" about="comment" id={id} />}
        {inPage ? (
          <span className="hint">Written in the page. Delete it there to resolve it.</span>
        ) : (
          <>
            <QuietButton
              label={resolved ? 'Reopen' : 'Resolve'}
              icon={resolved ? RotateCcw : Check}
              onClick={() => resolveComment(id, !resolved)}
            />
            <QuietButton label="Edit comment" icon={Pencil} iconOnly onClick={() => setEditing(true)} />
            <QuietButton label="Delete comment" icon={Trash2} iconOnly onClick={() => deleteComment(id)} />
          </>
        )}
      </div>
      {editing ? (
        <CommentEditor comment={comment} onDone={() => setEditing(false)} />
      ) : (
        <p className={resolved ? 'muted' : undefined}>{text}</p>
      )}
    </li>
  );
}
