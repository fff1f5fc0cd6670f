import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { Menu } from "./menu";
import { Providers } from "./providers";

export const metadata = { title: "Switchyard with Next" };

export default async function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Providers>
          <Menu isSignedIn={(await cookies()).has("session")} />
          <main>{children}</main>
        </Providers>
      </body>
    </html>
  );
}
