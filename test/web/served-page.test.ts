import { expect, it } from "vitest";
import { describeLongWalk } from "../support/browser.ts";
import { button, sees } from "./screens.ts";
import { useSite } from "./site.ts";

describeLongWalk("the one-file page from a server", () => {
  const site = useSite();

  it("allocates under the server's headers, with no account", async () => {
    const page = await site.visit(`${site.url}keener.html`);
    await button(page, "Try an example").click();
    await button(page, "Allocate").click();
    await sees(page, "Proved intensity-efficient");
    expect((await page.request.get(page.url())).headers()["content-security-policy"]).toBe("frame-ancestors 'none'");
  });
});
