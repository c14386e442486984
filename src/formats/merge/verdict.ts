// What the evidence on one pair of entries comes to, where no third one has a claim.
import type { Likeness } from "./traits.ts";

export interface Link extends Likeness {
  row: number;
  known: number;
  weight: number;
  /** Their ids are the same text, and no row's number. */
  hasSameId: boolean;
  /** No answer is the known entry's, or names it, so none could be handed over. */
  isUnanswered: boolean;
}

/** What the rest of the file shows. */
export interface Circumstances {
  /** It lists about everybody, so one who is missing from it may be there under a corrected id. */
  isWhole: boolean;
  /** Somebody is in it under another row number than before, so those numbers mean nothing. */
  isRenumbered: boolean;
  /** Somebody is in it under the same row number as before. */
  isInStep: boolean;
  /** Somebody is in it under the same code as before, so it does not go by another kind of code. */
  sharesCodes: boolean;
  /** Its header calls the numbers ids, and not "No" or "#". */
  claimsIds: boolean;
}

const TELLING = ["code", "address", "name"] as const;

/** A row's number is never among them. */
export function agreementsIn(likeness: Likeness): (typeof TELLING)[number][] {
  return TELLING.filter((trait) => likeness[trait] === "agrees");
}

/** Orders one entry's links: by how much agrees, and then by how telling that is. Zero where nothing does. */
export function weightOf(likeness: Likeness, hasSameId: boolean): number {
  const { code, address, name, number } = likeness;
  const agreements = agreementsIn(likeness).length;
  if (agreements === 0) return Number(number === "agrees" || hasSameId);
  const points = [code === "agrees", address === "agrees", name === "alike", hasSameId && number !== "agrees"];
  return points.reduce((weight, holds) => 2 * weight + Number(holds), agreements);
}

/** Whether taking the two for one is worth saying. */
export function isStrained(likeness: Likeness): boolean {
  const agreements = agreementsIn(likeness).length;
  return likeness.name === "differs" ? agreements < 2 : likeness.name === "alike" && agreements === 0;
}

/** People fill in a form with nicknames and private addresses, so only files of one kind are held to agree. */
export function judge(
  { code, address, name, number, namesOverlap, haveCodes, hasSameId, isUnanswered }: Link,
  { isWhole, isRenumbered, isInStep, sharesCodes, claimsIds }: Circumstances,
  isOfSameKind: boolean,
): "same" | "other" | "ask" {
  if (code === "agrees") {
    const isStranger = isOfSameKind && name === "differs" && address === "differs" && !namesOverlap;
    return isStranger && !isUnanswered ? "ask" : "same";
  }
  // A row's number proves nothing alone, but bears out a name or an address in a list that has not been renumbered.
  const staysInPlace = number === "agrees" && !isRenumbered && (isWhole || claimsIds);
  const ifCorrected = isWhole || !isOfSameKind ? "ask" : "other";
  if (address === "agrees") {
    // Brothers and sisters may share a parent's address.
    if (code !== "differs" && name === "differs" && isOfSameKind && !hasSameId && !staysInPlace) return "ask";
    if (code !== "differs" || name === "agrees" || name === "alike") return "same";
    return name === "differs" ? "other" : ifCorrected;
  }
  if (name === "agrees") {
    // "slee" and "slee2" are namesakes, unless the whole list has gone over from usernames to numbers.
    const hasOtherCode = code === "differs" || (haveCodes && isOfSameKind && (sharesCodes || !isWhole));
    if (hasOtherCode) return address === "differs" ? "other" : ifCorrected;
    return address === "differs" && !staysInPlace ? "ask" : "same";
  }
  // Only a row's number is left. It serves where one side has nothing else, as in a form that asks for it.
  if (code === "differs") return "other";
  if (staysInPlace && claimsIds && isInStep && isUnanswered && isOfSameKind) return "same";
  if (address === "differs") return (name === "alike" || claimsIds) && !isRenumbered ? "ask" : "other";
  if (name === "silent") return isRenumbered ? "ask" : "same";
  if (isRenumbered) return "other";
  if (name === "alike" || (claimsIds && namesOverlap)) return "same";
  return claimsIds || isInStep || isWhole || !isOfSameKind ? "ask" : "other";
}
