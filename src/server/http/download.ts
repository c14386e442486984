import type { Context } from "hono";

const TYPES: Record<string, string> = {
  csv: "text/csv; charset=utf-8",
  json: "application/json",
  html: "text/html; charset=utf-8",
  svg: "image/svg+xml",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** Names the file after its round, from letters and digits alone. */
export function download(c: Context, title: string, file: string, content: string | Uint8Array): Response {
  const words =
    title
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const name = [[...words.join("-")].slice(0, 60).join(""), file].filter(Boolean).join("-");
  const plainName = name.replace(/[^\w.-]/g, "_");
  return c.body(content as string | Uint8Array<ArrayBuffer>, 200, {
    "Content-Type": TYPES[file.slice(file.lastIndexOf(".") + 1)],
    "Content-Disposition": `attachment; filename="${plainName}"; filename*=UTF-8''${encodeURIComponent(name)}`,
  });
}
