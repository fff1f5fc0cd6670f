import { sessionPath } from "@/config/routes.generated";
import { Button } from "@/lib/server-links";

export default function Login() {
  return (
    <>
      <h1>Sign in to delete posts</h1>
      <Button to={sessionPath()} method="post" label="Sign in" />
    </>
  );
}
