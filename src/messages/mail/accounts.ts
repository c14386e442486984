/** Coordinators' pages are in English, and so is their mail. */
export function passwordResetLetter(name: string, link: string) {
  const paragraphs = [
    `Dear ${name},`,
    "Somebody asked to set a new password for your keener account. This link does that, once and within a day:",
    link,
    "If it was not you, you need do nothing. Your present password still works.",
  ];
  return { subject: "A new password for keener", text: `${paragraphs.join("\n\n")}\n` };
}

export function asTest({ subject, text }: { subject: string; text: string }) {
  return { subject: `[Test] ${subject}`, text };
}
