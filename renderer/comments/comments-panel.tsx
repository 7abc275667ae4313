import { MessageSquare } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import type { PageDetail } from '../../core/api/contract';
import { useEditor } from '../page/editor-store';
import { Button } from '../ui/button';
import { Empty } from '../ui/indicators';
import { CommentItem } from './comment-item';
import { addComment, setDraft, useComments, type CommentScope } from './store';
import './comments.css';

function Composer({ pageId }: { pageId: string }): ReactElement {
  const { scope, drafts, wantsFocus } = useComments();
  const line = useEditor((state) => state.cursorLine);
  const box = useRef<HTMLTextAreaElement>(null);
  const text = drafts[pageId] ?? '';

  useEffect(() => {
    if (!wantsFocus) return;
    box.current?.focus();
    useComments.setState({ wantsFocus: false });
  }, [wantsFocus]);

  return (
    <div className="composer">
      <textarea
        ref={box}
        className="input"
        aria-label="Comment"
        placeholder="Leave a comment…"
        value={text}
        onChange={(event) => setDraft(pageId, event.target.value)}
        onKeyDown={(event) => {
          const sends = event.key === 'Enter' && (event.metaKey || event.ctrlKey);
          if (sends) void addComment(pageId);
          if (sends || event.key === 'Escape') event.currentTarget.blur();
        }}
      />
      <div className="row">
        <select
          className="input"
          aria-label="About"
          value={scope}
          onChange={(event) => useComments.setState({ scope: event.target.value as CommentScope })}
        >
          <option value="page">The whole page</option>
          <option value="line">Line {line} of the output</option>
        </select>
        <Button label="Add comment" variant="primary" disabled={!text.trim()} onClick={() => void addComment(pageId)} />
      </div>
    </div>
  );
}

export function CommentsPanel({ detail }: { detail: PageDetail }): ReactElement {
  return (
    <div className="comments">
      {detail.comments.length === 0 ? (
        <Empty icon={MessageSquare} title="No comments">
          To comment on a line, click the + in the output’s margin.
        </Empty>
      ) : (
        <ul className="scroll" aria-label="Comments">
          {detail.comments.map((comment) => (
            <CommentItem key={comment.id} comment={comment} />
          ))}
        </ul>
      )}
      <Composer pageId={detail.summary.id} />
    </div>
  );
}
