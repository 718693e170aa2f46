import { flock, keyOf, parentOf, previous, table } from "flock-signals";
import { sum } from "flock-signals/aggregate";

export interface Terms {
  principal: number;
  /** Percent a year. */
  rate: number;
  months: number;
}

/** One month of the schedule. */
export interface Instalment {
  readonly month: number;
  readonly interest: number;
  readonly repaid: number;
  /** What is owed after this month's payment. */
  readonly balance: number;
}

export interface Mortgage extends Terms {
  monthlyRate: number;
  payment: number;
  schedule: readonly Instalment[];
  totalInterest: number;
  totalPaid: number;
}

export const DEFAULT_TERMS: Terms = { principal: 200_000, rate: 6, months: 360 };

/** What 1 a month is worth today. `expm1` and `log1p` keep it exact at tiny rates. */
function annuity(monthlyRate: number, months: number): number {
  return monthlyRate === 0 ? months : -Math.expm1(-months * Math.log1p(monthlyRate)) / monthlyRate;
}

/** A row's loan holds its table. It is not always the root: a page may keep several loans in one model. */
function loanOf(row: object): Mortgage {
  return parentOf(parentOf(row)!) as Mortgage;
}

/** A fixed-rate loan. Payments are not rounded to cents. */
export function createMortgage(terms: Partial<Terms> = {}): Mortgage {
  return flock<Mortgage>({
    ...DEFAULT_TERMS,
    ...terms,
    monthlyRate: (loan) => loan.rate / 100 / 12,
    payment: (loan) => loan.principal / annuity(loan.monthlyRate, loan.months),
    schedule: table((loan): number => loan.months, {
      month: (row) => keyOf<number>(row)! + 1,
      interest: (row) =>
        (previous(row)?.balance ?? loanOf(row).principal) * loanOf(row).monthlyRate,
      repaid: (row) => loanOf(row).payment - row.interest,
      // The worth of the payments still to come: subtracting instead would compound its rounding.
      balance: (row) => {
        const { payment, monthlyRate, months } = loanOf(row);
        return payment * annuity(monthlyRate, months - row.month);
      },
    }),
    totalInterest: sum("schedule", "interest"),
    totalPaid: (loan) => loan.principal + loan.totalInterest,
  });
}
