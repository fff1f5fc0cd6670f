import { sessionPath } from "@/config/routes.generated";
import { Form } from "@/lib/server-links";

export default function Login() {
  return (
    <>
      <h1>Sign in to delete posts</h1>
      <Form to={sessionPath()}>
        <button type="submit">Sign in</button>
      </Form>
    </>
  );
}
