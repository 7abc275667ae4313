export default function PlanBadge({ plan, children }) {
  return (
    <span className="badge badge--info" title={`Needs the ${plan} plan`}>
      {children}
    </span>
  );
}
